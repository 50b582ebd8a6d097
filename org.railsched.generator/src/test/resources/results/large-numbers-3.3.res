(************************************************************
 * Result by: IMITATOR 3.3 "Cheese Caramel au beurre salé" (build ?????/?????)
 * Model    : 'large-numbers.imi'
 * Generated: Sun Dec 20, 2026 01:01:07
 * Command  : imitator large-numbers.imi large-numbers.imiprop
 ************************************************************)


------------------------------------------------------------
Number of IPTAs                         : 4
Number of clocks                        : 3
Has invariants?                         : true
Has clocks with rate <>1?               : true
Has complex updates?                    : false
L/U subclass                            : U-PTA
Bounded parameters?                     : false
Has silent actions?                     : false
Is strongly deterministic?              : true
Number of parameters                    : 1
Number of discrete variables            : 2
Number of actions                       : 8
Total number of locations               : 14
Average locations per IPTA              : 3.5
Total number of transitions             : 10
Average transitions per IPTA            : 2.5
------------------------------------------------------------

BEGIN CONSTRAINT
 63000000021000000000*p_p > 300000000100000000210000000077
END CONSTRAINT

------------------------------------------------------------
Constraint soundness                    : exact
Termination                             : regular termination
Constraint nature                       : good
------------------------------------------------------------
Number of states                        : 18
Number of transitions                   : 18
Number of computed states               : 19
Total computation time                  : 0.110 second
States/second in state space            : 163.3 (18/0.110 second)
Computed states/second                  : 172.4 (19/0.110 second)
Estimated memory                        : 2.893 MiB (i.e., 379236 words of size 8)
------------------------------------------------------------

------------------------------------------------------------
 Statistics: Algorithm counters
------------------------------------------------------------
main algorithm + parsing                : 0.134 second
main algorithm                          : 0.110 second
------------------------------------------------------------
 Statistics: Parsing counters
------------------------------------------------------------
model parsing and converting            : 0.017 second
------------------------------------------------------------
 Statistics: State computation counters
------------------------------------------------------------
number of state comparisons             : 2
number of constraints comparisons       : 2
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
total                                   : 0.134 second
------------------------------------------------------------