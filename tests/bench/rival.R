# The fastest rival: data.table reads the file, and one Weibull is fitted by maximum likelihood on the counts.
library(data.table)
setDTthreads(2)
counts <- fread(commandArgs(trailingOnly = TRUE)[1])[wind_speed > 0, .(n = .N), by = .(v = wind_speed)]
likelihood_equation <- function(k) {
    with(counts, weighted.mean(log(v), n * v^k) - weighted.mean(log(v), n) - 1 / k)
}
cat(uniroot(likelihood_equation, lower = 0.2, upper = 20, tol = 1e-10)$root, "\n")
