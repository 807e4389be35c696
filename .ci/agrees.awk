# Holds the scattered field in a points.csv against an exact.csv, whose rows are x,y,re,im and the relative error allowed.
/^[#a-z]/ { next }
FILENAME == ARGV[1] { wanted++; re[wanted] = $3; im[wanted] = $4; allowed[wanted] = $5; next }
{
  rows++
  error = sqrt((($5 - re[rows]) ^ 2 + ($6 - im[rows]) ^ 2) / (re[rows] ^ 2 + im[rows] ^ 2))
  printf "at (%s, %s) the relative error is %.1e, of %.0e allowed\n", $3, $4, error, allowed[rows]
  if (($5 $6) ~ /NaN|Inf/ || !(error <= allowed[rows])) wrong = 1
}
END { exit wrong || rows == 0 || rows != wanted }
