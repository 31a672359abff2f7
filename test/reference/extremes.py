"""Writes extremes.json: the edges of each function's domain, in mpmath, by methods that the product does not use.

Run: python3 test/reference/extremes.py > test/reference/extremes.json
"""
import json
import random

from mpmath import mp, mpf

random.seed(7)
cases = []


def add(function, args, expected):
    cases.append({"function": function, "args": args, "expected": float(expected)})


def solve(p, delta, source, top):
    """x(k) = source(k) + p x(k + 1) + q x(k - 1), with x(-delta) = 0 and x(delta) = top."""
    q, slopes, offsets = 1 - p, [mpf(0)], [mpf(0)]
    for k in range(1, 2 * delta):
        pivot = 1 - q * slopes[-1]
        slopes.append(p / pivot)
        offsets.append((source(k) + q * offsets[-1]) / pivot)
    x = [mpf(0)] * (2 * delta) + [mpf(top)]
    for k in range(2 * delta - 1, 0, -1):
        x[k] = slopes[k] * x[k + 1] + offsets[k]
    return x


def chain(p, delta, lead):
    """Quality, mean and variance from the linear equations of the absorbing chain."""
    mean = solve(p, delta, lambda k: 1, 0)
    square = solve(p, delta, lambda k: 2 * mean[k] - 1, 0)
    at = delta + lead
    return solve(p, delta, lambda k: 0, 1)[at], mean[at], square[at] - mean[at] ** 2


def paths(votes, distance, delta):
    """First passages to one barrier, counted in whole numbers."""
    from math import comb

    if votes < distance or (votes - distance) % 2:
        return 0
    reach = votes // (4 * delta) + 1
    nets = (distance + 4 * delta * k for k in range(-reach, reach + 1))
    return sum(net * comb(votes, (votes + net) // 2) for net in nets if abs(net) <= votes) // votes


def exits(votes, delta, lead):
    for net in (delta - lead, -delta - lead):
        count = paths(votes, abs(net), delta)
        if count:
            yield count, (votes + net) // 2, (votes - net) // 2


mp.dps = 120
ACCURACIES = [1e-30, 1e-9, 0.02, 0.3, 0.4999, 0.5 - 2**-54, 0.5, 0.5 + 2**-53, 0.5 + 1e-11, 0.500001,
              0.500006, 0.50004, 0.5003, 0.502, 0.51, 0.53, 0.6, 0.88, 0.881, 0.999, 1 - 1e-9, 1 - 2**-53]
for p in ACCURACIES:
    for delta in (2, 3, 17, 1000):
        for lead in (0, random.choice([1 - delta, delta - 1, random.randint(1 - delta, delta - 1)])):
            q, mean, variance = chain(mpf(p), delta, lead)
            add("DELTAQ", [p, delta, lead], q)
            add("DELTAENVOTES", [p, delta, lead], mean)
            add("DELTAVAR", [p, delta, lead], variance)
            votes = min(int(mean * random.choice([0.6, 1, 3])) + 1, 99998 if delta == 1000 else 3000)
            votes += (votes + delta + lead) % 2
            pmf = sum(n * mpf(p) ** u * (1 - mpf(p)) ** d for n, u, d in exits(votes, delta, lead))
            add("DELTAPMF", [votes, p, delta, False, lead], pmf)

mp.dps = 40


def integral(a, b, above, g):
    """The integral of g(p) p^(a-1) (1-p)^(b-1) by tanh-sinh quadrature over short stretches of log-odds."""
    a, b = mpf(a), mpf(b)
    mode, sd = mp.log(a / b), mp.sqrt(1 / a + 1 / b)
    cuts = {mpf(0)} | {mode + k * min(sd, 1) for k in range(-24, 25, 2)}
    cuts |= {side * mpf(2) ** k for side in (1, -1) for k in range(-22 if above else -7, 20)}
    cuts = sorted(x for x in cuts if x >= 0 or not above)
    log_density = lambda x: -a * mp.log1p(mp.exp(-x)) - b * mp.log1p(mp.exp(x))
    peak = log_density(max(mode, 0) if above else mode)
    f = lambda x: g(x) * mp.exp(log_density(x) - peak)
    scale = max(f(x + mpf(10) ** -9) for x in cuts)
    return mp.quad(lambda x: f(x) / scale, cuts, maxdegree=5) * scale * mp.exp(peak)


def mean_votes(x, delta, lead):
    """The gambler's ruin formula, with digits to spare for its cancellation."""
    with mp.workdps(200):
        right = mp.expm1(-(delta + lead) * x) / mp.expm1(-2 * delta * x)
        return (2 * delta * right - delta - lead) / mp.tanh(x / 2)


PRIORS = [(0.001, 0.002), (0.05, 0.3), (0.5, 0.5), (1, 1), (40, 0.01), (1, 1000), (0.2, 50000), (30000, 20000),
          (500000, 500000), (500400, 499600), (490000, 510000), (999990, 10), (300, 700)]
for a, b in PRIORS:
    for delta in (1, 4, 100):
        above = random.random() < 0.5
        n2 = random.randint(0, 6)
        n1 = n2 + random.randint(0, delta - 1)
        mass = integral(a + n1, b + n2, above, lambda x: 1)
        mean = lambda g: integral(a + n1, b + n2, above, g) / mass
        add("BETAPOSTQ", [delta, a, b, n1, n2, above], mean(lambda x: 1 / (1 + mp.exp(-delta * x))))
        add("POSTVOTES", [delta, [[a, b]], n1, n2, above], mean(lambda x: mean_votes(x, delta, n1 - n2)))
        votes = delta - n1 + n2 + 2 * {1: 0, 4: 5, 100: 4000}[delta]
        pmf = sum(n * integral(a + n1 + u, b + n2 + d, above, lambda x: 1) for n, u, d in exits(votes, delta, n1 - n2))
        add("POSTPMF", [votes, delta, [[a, b]], n1, n2, above], pmf / mass)
        swapped = integral(a + n2, b + n1, above, lambda x: 1)
        add("LABELPROB", [n1, n2, [[a, b]], above], mass / (mass + swapped))
        if delta == 4:

            def variance(x):
                with mp.workdps(120):
                    return chain(1 / (1 + mp.exp(-max(-150, min(150, x)))), delta, n1 - n2)[2]

            add("POSTVAR", [delta, [[a, b]], n1, n2, above], mean(variance))
    psi = mp.digamma(mpf(a)) - mp.digamma(mpf(b))
    add("BETAPAY", [a, b], ((mpf(a) - b) * psi + 2) / (mpf(a) + b))

print("[\n" + ",\n".join(json.dumps(case) for case in cases) + "\n]")
