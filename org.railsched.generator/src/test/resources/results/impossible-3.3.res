(************************************************************
 * Result by: IMITATOR 3.3 "Cheese Caramel au beurre salé" (build ?????/?????)
 * Model    : 'impossible.imi'
 * Generated: Sun Dec 20, 2026 00:59:45
 * Command  : imitator impossible.imi impossible.imiprop
 ************************************************************)


------------------------------------------------------------
Number of IPTAs                         : 5
Number of clocks                        : 3
Has invariants?                         : true
Has clocks with rate <>1?               : true
Has complex updates?                    : false
L/U subclass                            : not L/U
Bounded parameters?                     : true
Has silent actions?                     : false
Is strongly deterministic?              : true
Number of parameters                    : 0
Number of discrete variables            : 1
Number of actions                       : 4
Total number of locations               : 12
Average locations per IPTA              : 2.4
Total number of transitions             : 7
Average transitions per IPTA            : 1.4
------------------------------------------------------------

BEGIN CONSTRAINT
False
END CONSTRAINT

------------------------------------------------------------
Constraint soundness                    : exact
Termination                             : regular termination
Constraint nature                       : good
------------------------------------------------------------
Number of states                        : 7
Number of transitions                   : 6
Number of computed states               : 7
Total computation time                  : 0.004 second
States/second in state space            : 1480.8 (7/0.004 second)
Computed states/second                  : 1480.8 (7/0.004 second)
Estimated memory                        : 2.434 MiB (i.e., 319135 words of size 8)
------------------------------------------------------------

------------------------------------------------------------
 Statistics: Algorithm counters
------------------------------------------------------------
main algorithm + parsing                : 0.028 second
main algorithm                          : 0.004 second
------------------------------------------------------------
 Statistics: Parsing counters
------------------------------------------------------------
model parsing and converting            : 0.002 second
------------------------------------------------------------
 Statistics: State computation counters
------------------------------------------------------------
number of state comparisons             : 0
number of constraints comparisons       : 0
number of new states <= old             : 0
number of new states >= old             : 0
StateSpace.merging attempts             : 0
StateSpace.merges                       : 0
StateSpace.Merge time                   : 0.000 second
StateSpace.Merge (reconstruct state space): 0.000 second
------------------------------------------------------------
 Statistics: Graphics-related counters
------------------------------------------------------------
state space drawing                     : 0.000 second
------------------------------------------------------------
 Statistics: Global counter
------------------------------------------------------------
total                                   : 0.028 second
------------------------------------------------------------