# What this R is, and probes of how it rounds. Base R only.

has_package <- function(name) suppressWarnings(requireNamespace(name, quietly = TRUE))

version_of <- function(name) utils::packageDescription(name)$Version

# The folder tells Debian's libraries apart; the rest of the path is nobody's business.
library_name <- function(path) {
  if (nzchar(path)) file.path(basename(dirname(path)), basename(path)) else "built into R"
}

# Tuned libraries sum these in another order than the reference BLAS and LAPACK.
blas_probe <- function() {
  unlist(lapply(c(6, 21, 40), function(size) {
    gram <- 1 / outer(seq_len(size), seq_len(size), "+") + diag(size) / 7
    factor <- chol(gram)
    c(factor, backsolve(factor, gram[, 1]), solve(gram, 1 / seq_len(size)))
  }))
}

describe_platform <- function(arguments) {
  digits <- .Machine$longdouble.digits
  list(
    r_version = paste(R.version$major, R.version$minor, sep = "."),
    system = paste(c(R.version$platform, utils::osVersion), collapse = ", "),
    blas = library_name(extSoftVersion()[["BLAS"]]),
    lapack = paste0(library_name(La_library()), " (", La_version(), ")"),
    long_double_digits = if (is.null(digits)) 53 else digits,
    libm_probe = rbind(exp(arguments), asinh(arguments)),
    blas_probe = blas_probe()
  )
}
