# Times one pcalg search with BLITZ. Arguments: a file of doubles, rows, variables, algorithm.
# Prints seconds, CPU seconds and the number of tests, then the adjacency matrix row by row.
suppressMessages(library(pcalg))
arguments <- commandArgs(trailingOnly = TRUE)
shape <- as.integer(arguments[2:3])
table <- matrix(readBin(arguments[1], "double", prod(shape)), shape[1])

tests <- 0
blitz <- function(x, y, S, suffStat) {
  tests <<- tests + 1
  z <- if (length(S)) suffStat[, S, drop = FALSE]
  BLITZ::BLITZ(suffStat[, x], suffStat[, y], z, seed = 0)$p
}
search <- function(data) {
  tests <<- 0
  match.fun(arguments[4])(data, blitz, alpha = 0.05, p = ncol(data))
}

invisible(c(search(table[1:100, 1:3]), blitz(1, 2, 3, table[1:100, ])))  # Warms up.
spent <- system.time(fit <- search(table))
cat(spent[["elapsed"]], spent[["user.self"]] + spent[["sys.self"]], tests, "\n")
cat(t(unclass(as(fit, "amat"))) + 0, "\n")
