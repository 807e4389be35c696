@echo off
rem Runs Helmgrid from the folder into which it was unpacked.
rem   JAVA_HOME   the Java to use, 17 or later; otherwise the java on PATH
rem   JAVA_OPTS   further options for the JVM, such as -Xmx8g
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
"%JAVA%" -fullversion >nul 2>&1
if errorlevel 1 goto missing

"%JAVA%" "@%~dp0jvm.options" %JAVA_OPTS% --module-path "%~dp0..\lib" --module org.helmgrid.app/org.helmgrid.app.Main %*
exit /b %ERRORLEVEL%

:missing
echo error: Helmgrid needs Java 17 or later; install one, or set JAVA_HOME to its folder 1>&2
exit /b 1
