(************************************************************
 * Result by: IMITATOR 3.3 "Cheese Caramel au beurre salé" (build ?????/?????)
 * Model    : 'junction-speeds.imi'
 * Generated: Sun Dec 20, 2026 01:01:06
 * Command  : imitator junction-speeds.imi junction-speeds.imiprop
 ************************************************************)


------------------------------------------------------------
Number of IPTAs                         : 4
Number of clocks                        : 4
Has invariants?                         : true
Has clocks with rate <>1?               : true
Has complex updates?                    : false
L/U subclass                            : not L/U
Bounded parameters?                     : false
Has silent actions?                     : false
Is strongly deterministic?              : false
Number of parameters                    : 3
Number of discrete variables            : 5
Number of actions                       : 28
Total number of locations               : 38
Average locations per IPTA              : 9.5
Total number of transitions             : 36
Average transitions per IPTA            : 9.0
------------------------------------------------------------

BEGIN CONSTRAINT
 p_pR >= 20 + p_p7 + p_p2
& p_p2 >= 0
& p_p7 >= 0
OR
  p_p7 >= 0
& p_pR >= 28 + p_p2
& p_p2 >= 0
OR
  p_p2 >= 0
& p_p7 >= 0
& p_pR >= 45
END CONSTRAINT

------------------------------------------------------------
Constraint soundness                    : exact
Termination                             : regular termination
Constraint nature                       : good
------------------------------------------------------------
Number of states                        : 2649
Number of transitions                   : 5647
Number of computed states               : 5648
Total computation time                  : 81.419 seconds
States/second in state space            : 32.5 (2649/81.419 seconds)
Computed states/second                  : 69.3 (5648/81.419 seconds)
Estimated memory                        : 562.593 MiB (i.e., 73740306 words of size 8)
------------------------------------------------------------

------------------------------------------------------------
 Statistics: Algorithm counters
------------------------------------------------------------
main algorithm + parsing                : 81.476 seconds
main algorithm                          : 81.419 seconds
------------------------------------------------------------
 Statistics: Parsing counters
------------------------------------------------------------
model parsing and converting            : 0.037 second
------------------------------------------------------------
 Statistics: State computation counters
------------------------------------------------------------
number of state comparisons             : 44588
number of constraints comparisons       : 44588
number of new states <= old             : 659
number of new states >= old             : 0
StateSpace.merging attempts             : 36323
StateSpace.merges                       : 2340
StateSpace.Merge time                   : 39.829 seconds
StateSpace.Merge (reconstruct state space): 8.473 seconds
------------------------------------------------------------
 Statistics: Graphics-related counters
------------------------------------------------------------
state space drawing                     : 0.000 second
------------------------------------------------------------
 Statistics: Global counter
------------------------------------------------------------
total                                   : 81.477 seconds
------------------------------------------------------------