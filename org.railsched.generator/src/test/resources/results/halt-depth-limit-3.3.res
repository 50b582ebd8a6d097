(************************************************************
 * Result by: IMITATOR 3.3 "Cheese Caramel au beurre salé" (build ?????/?????)
 * Model    : 'halt.imi'
 * Generated: Sun Dec 20, 2026 01:01:08
 * Command  : imitator halt.imi halt.imiprop -depth-limit 3
 ************************************************************)


------------------------------------------------------------
Number of IPTAs                         : 5
Number of clocks                        : 4
Has invariants?                         : true
Has clocks with rate <>1?               : true
Has complex updates?                    : false
L/U subclass                            : not L/U
Bounded parameters?                     : false
Has silent actions?                     : false
Is strongly deterministic?              : false
Number of parameters                    : 2
Number of discrete variables            : 2
Number of actions                       : 8
Total number of locations               : 20
Average locations per IPTA              : 4.0
Total number of transitions             : 17
Average transitions per IPTA            : 3.4
------------------------------------------------------------

BEGIN CONSTRAINT
False
END CONSTRAINT

------------------------------------------------------------
Constraint soundness                    : possible under-approximation
Termination                             : depth limit (1 successor unexplored)
Constraint nature                       : good
------------------------------------------------------------
Number of states                        : 5
Number of transitions                   : 5
Number of computed states               : 6
Total computation time                  : 0.012 second
States/second in state space            : 413.3 (5/0.012 second)
Computed states/second                  : 495.9 (6/0.012 second)
Estimated memory                        : 2.748 MiB (i.e., 360310 words of size 8)
------------------------------------------------------------

------------------------------------------------------------
 Statistics: Algorithm counters
------------------------------------------------------------
main algorithm + parsing                : 0.031 second
main algorithm                          : 0.012 second
------------------------------------------------------------
 Statistics: Parsing counters
------------------------------------------------------------
model parsing and converting            : 0.019 second
------------------------------------------------------------
 Statistics: State computation counters
------------------------------------------------------------
number of state comparisons             : 1
number of constraints comparisons       : 1
number of new states <= old             : 0
number of new states >= old             : 0
StateSpace.merging attempts             : 1
StateSpace.merges                       : 1
StateSpace.Merge time                   : 0.009 second
StateSpace.Merge (reconstruct state space): 0.000 second
------------------------------------------------------------
 Statistics: Graphics-related counters
------------------------------------------------------------
state space drawing                     : 0.000 second
------------------------------------------------------------
 Statistics: Global counter
------------------------------------------------------------
total                                   : 0.031 second
------------------------------------------------------------