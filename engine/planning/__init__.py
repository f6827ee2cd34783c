"""Take a plan's records through the solvers. Each part imports only those below it, and no job imports a job.

jobs        one for each algorithm, with typed options and a typed result
updates     a new list or map laid over a plan
present     importing and improving the rounds that a firm has today
saving      drafts to records, areas, alternatives and the audit
plan_zone   the one policy: balance, or divide, mend and route
opening     records to a draft, and carrying over what still holds
districts   regions, and true workdays
rounds      a district as a routing problem, and the router
depots      siting, and sharing out stock
zone        the draft, with its stops and stretches
roads       the network, paths and snapping
"""
