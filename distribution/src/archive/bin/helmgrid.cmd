@echo off
rem Runs Helmgrid from the folder into which it was unpacked.
rem   JAVA_HOME   the Java to use, 17 or later; otherwise the java on PATH
rem   JAVA_OPTS   further options for the JVM, such as -Xmx8g
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
"%JAVA%" -fullversion >nul 2>&1
if errorlevel 1 goto missing

rem The last line that Java prints is like: openjdk full version "17.0.2+8". Java 8 calls itself 1.8.
set "VERSION=0"
for /f "tokens=4" %%v in ('call "%JAVA%" -fullversion 2^>^&1') do set "VERSION=%%~v"
set "FEATURE=0"
for /f "delims=.+-" %%f in ("%VERSION%") do set /a "FEATURE=%%f"
if %FEATURE% LSS 17 goto missing

rem The JVM refuses two collectors.
set "COLLECTOR=-XX:+UseParallelGC"
for %%n in (JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS) do (
  set %%n 2>nul | findstr /r /c:"XX:+Use[A-Za-z0-9]*GC" >nul
  if not errorlevel 1 set "COLLECTOR="
)

"%JAVA%" "@%~dp0jvm.options" %COLLECTOR% %JAVA_OPTS% --module-path "%~dp0..\lib" --module org.helmgrid.app/org.helmgrid.app.Main %*
exit /b %ERRORLEVEL%

:missing
echo error: Helmgrid needs Java 17 or later, and "%JAVA%" is missing or older; install one, or set JAVA_HOME 1>&2
exit /b 1
