# Times BLITZ on data sets in a binary file. Arguments: file, rows, columns of Z, data sets.
arguments <- commandArgs(trailingOnly = TRUE)
shape <- as.integer(arguments[2:4]) + c(0L, 2L, 0L)
sets <- array(readBin(arguments[1], "double", prod(shape)), shape)

for (k in c(1, seq_len(shape[3]))) {  # The first call only warms up.
  x <- sets[, 1, k]
  y <- sets[, 2, k]
  z <- if (shape[2] > 2) matrix(sets[, -(1:2), k], shape[1])
  start <- Sys.time()
  result <- BLITZ::BLITZ(x, y, z, seed = k)
  cat(sprintf("%.9f %.17g\n", as.numeric(Sys.time() - start, units = "secs"), result$p))
}
