# pcalg's discrete tests and graph tools. Graphs come and go in its CPDAG coding, or its PAG coding.
discrete_pvalues <- function(data, adapt) {
  levels <- apply(data, 2, max) + 1
  binary <- all(levels == 2)
  test <- if (binary) pcalg::binCItest else pcalg::disCItest
  summary <- list(dm = data, nlev = levels, adaptDF = adapt)
  sapply(2:ncol(data), function(last) test(1, 2, seq_len(last)[-(1:2)], summary))
}

labelled <- function(amat) {
  dimnames(amat) <- rep(list(as.character(seq_len(nrow(amat)))), 2)
  amat
}

as_graph <- function(amat) methods::as(t(labelled(amat)), "graphNEL")

as_amat <- function(graph) t(methods::as(graph, "matrix") != 0) + 0

graph_tools <- function(dag, other, data) {
  cpdag <- pcalg::dag2cpdag(as_graph(dag))
  summary <- list(C = cor(data), n = nrow(data))
  size <- ncol(data)
  pairs <- which(diag(size) == 0, arr.ind = TRUE)
  effects <- lapply(seq_len(nrow(pairs)), function(i) {
    pcalg::ida(pairs[i, 1], pairs[i, 2], cov(data), cpdag, method = "local")
  })
  amat <- as_amat(cpdag)
  list(
    skeleton = as_amat(pcalg::skeleton(summary, pcalg::gaussCItest, 0.05, p = size)@graph),
    cpdag = amat,
    dag = as_amat(pcalg::pdag2dag(cpdag)$graph),
    dags = pcalg::pdag2allDags(amat)$dags,
    shd = pcalg::shd(cpdag, pcalg::dag2cpdag(as_graph(other))),
    effects = unlist(effects)
  )
}

# For each ordered pair in column-major order, the verdict on each subset of the rest.
for_each_set <- function(size, verdict) {
  pairs <- which(diag(size) == 0, arr.ind = TRUE)
  t(apply(pairs, 1, function(ends) {
    rest <- setdiff(seq_len(size), ends)
    sapply(seq_len(2^length(rest)) - 1, function(bits) {
      verdict(ends[[1]], ends[[2]], rest[bitwAnd(bits, 2^(seq_along(rest) - 1)) > 0])
    })
  }))
}

valid_sets <- function(amat, type) {
  for_each_set(nrow(amat), function(x, y, z) pcalg::gac(labelled(amat), x, y, z, type)$gac)
}

# `dag` is in the PAG coding.
separating_sets <- function(dag, observed) {
  for_each_set(length(observed), function(x, y, z) {
    x > y || pcalg::dsepAM(observed[x], observed[y], observed[z], labelled(dag))
  })
}

# One stream serves the model, its rows and a last draw, which shows where the stream stands.
simulation <- function(seed, size, prob, low, high) {
  set.seed(seed)
  dag <- pcalg::randomDAG(size, prob, low, high)
  last <- utils::tail(seq_len(size), 6)
  effect <- function(x, y) pcalg::causalEffect(dag, y, x)
  list(
    weights = methods::as(dag, "matrix"),
    rows = pcalg::rmvDAG(5, dag),
    covariance = pcalg::trueCov(dag)[last, last],
    effects = outer(last, last, Vectorize(effect)),
    position = runif(1)
  )
}

# `arrows` has a row for each cause and effect. A refusal is a matrix of -1.
with_arrows <- function(amat, arrows) {
  ends <- lapply(1:2, function(end) as.character(arrows[, end]))
  found <- pcalg::addBgKnowledge(labelled(amat), ends[[1]], ends[[2]])
  if (is.null(found)) amat * 0 - 1 else found
}

validity <- function(amat) {
  sapply(c("dag", "cpdag", "pdag"), function(type) pcalg::isValidGraph(labelled(amat), type))
}

# Each row of `queries` is y, and then the variables that are set; 0 fills a shorter row.
joint_effects <- function(amat, data, queries) {
  unlist(lapply(seq_len(nrow(queries)), function(i) {
    x <- setdiff(queries[i, -1], 0)
    pcalg::jointIda(x, queries[i, 1], cov(data), as_graph(amat), technique = "RRC")
  }))
}

# Row x marks the possible descendants of x.
possible_descendants <- function(amat, type) {
  nodes <- seq_len(nrow(amat))
  t(sapply(nodes, function(x) {
    nodes %in% setdiff(pcalg::possDe(labelled(amat), x, ds = type != "pag", type = type), x)
  }))
}
