# Times RCoT on data sets in a binary file. Arguments: file, rows, columns, data sets.
suppressPackageStartupMessages(library(RCIT))
arguments <- commandArgs(trailingOnly = TRUE)
shape <- as.integer(arguments[2:4])
sets <- array(readBin(arguments[1], "double", prod(shape)), shape)

cat(extSoftVersion()[["BLAS"]], "\n")
for (k in c(1, seq_len(shape[3]))) {  # The first call only warms up.
  data <- sets[, , k]
  start <- Sys.time()
  result <- RCoT(data[, 1], data[, 2], data[, -(1:2)], seed = k)
  cat(sprintf("%.9f %.17g\n", as.numeric(Sys.time() - start, units = "secs"), result$p))
}
