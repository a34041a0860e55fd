# Draws of every kind from one stream. pyblitz/parity/streams.py makes the same calls.
trace_stream <- function(seed, count, normals) {
  set.seed(seed)
  list(
    "runif" = runif(count),
    "rnorm" = rnorm(normals),
    "sample" = c(sample(50), sample(100000, 30, replace = TRUE)),
    "sample with weights" = c(sample(20, 10, prob = 1:20), sample(20, 30, TRUE, 1:20)),
    "stream position" = runif(1)
  )
}
