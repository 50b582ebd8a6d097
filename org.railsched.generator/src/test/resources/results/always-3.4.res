(************************************************************
 * Result by: IMITATOR 3.4-alpha2 "Cheese Durian" (build ?????/?????)
 * Model    : 'always.imi'
 * Generated: Sun Dec 20, 2026 01:01:08
 * Command  : imitator always.imi always.imiprop
 ************************************************************)


------------------------------------------------------------
Number of IPTAs                         : 3
Number of clocks                        : 3
Has invariants?                         : true
Has clocks with rate <>1?               : true
Has complex updates?                    : false
L/U subclass                            : not L/U
Bounded parameters?                     : true
Has silent actions?                     : false
Is strongly deterministic?              : true
Number of parameters                    : 0
Number of discrete variables            : 2
Number of actions                       : 8
Total number of locations               : 12
Average locations per IPTA              : 4.0
Total number of transitions             : 9
Average transitions per IPTA            : 3.0
------------------------------------------------------------

------------------------------------------------------------
Property                                : reachability synthesis
Algorithm                               : EF
------------------------------------------------------------

BEGIN CONSTRAINT
True
END CONSTRAINT

------------------------------------------------------------
Constraint soundness                    : exact
Termination                             : regular termination
Constraint nature                       : good
------------------------------------------------------------
Number of states                        : 15
Number of transitions                   : 15
Number of computed states               : 16
Total computation time                  : 0.030 second
States/second in state space            : 494.6 (15/0.030 second)
Computed states/second                  : 527.5 (16/0.030 second)
Estimated memory                        : 3.731 MiB (i.e., 489131 words of size 8)
------------------------------------------------------------

------------------------------------------------------------
 Statistics: Algorithm counters
------------------------------------------------------------
main algorithm + parsing                : 0.049 second
main algorithm                          : 0.030 second
------------------------------------------------------------
 Statistics: Parsing counters
------------------------------------------------------------
model parsing and converting            : 0.018 second
------------------------------------------------------------
 Statistics: State computation counters
------------------------------------------------------------
number of constraints comparisons       : 1
number of state comparisons             : 1
number of new states <= old             : 0
number of new states >= old             : 0
StateSpace.merging attempts             : 1
StateSpace.merges                       : 1
StateSpace.Merge time                   : 0.000 second
StateSpace.Merge (reconstruct state space): 0.000 second
------------------------------------------------------------
 Statistics: Graphics-related counters
------------------------------------------------------------
state space drawing                     : 0.000 second
------------------------------------------------------------
 Statistics: Global counter
------------------------------------------------------------
total                                   : 0.049 second
------------------------------------------------------------