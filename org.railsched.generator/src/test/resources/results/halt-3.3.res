(************************************************************
 * Result by: IMITATOR 3.3 "Cheese Caramel au beurre salé" (build ?????/?????)
 * Model    : 'halt.imi'
 * Generated: Sun Dec 20, 2026 00:59:44
 * Command  : imitator halt.imi halt.imiprop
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
 8 >= p_slow
& p_deadline >= 17
& p_slow >= 2
& p_deadline >= 12 + p_slow
END CONSTRAINT

------------------------------------------------------------
Constraint soundness                    : exact
Termination                             : regular termination
Constraint nature                       : good
------------------------------------------------------------
Number of states                        : 12
Number of transitions                   : 13
Number of computed states               : 14
Total computation time                  : 0.008 second
States/second in state space            : 1333.6 (12/0.008 second)
Computed states/second                  : 1555.8 (14/0.008 second)
Estimated memory                        : 2.973 MiB (i.e., 389768 words of size 8)
------------------------------------------------------------

------------------------------------------------------------
 Statistics: Algorithm counters
------------------------------------------------------------
main algorithm + parsing                : 0.031 second
main algorithm                          : 0.009 second
------------------------------------------------------------
 Statistics: Parsing counters
------------------------------------------------------------
model parsing and converting            : 0.015 second
------------------------------------------------------------
 Statistics: State computation counters
------------------------------------------------------------
number of state comparisons             : 2
number of constraints comparisons       : 2
number of new states <= old             : 0
number of new states >= old             : 0
StateSpace.merging attempts             : 2
StateSpace.merges                       : 2
StateSpace.Merge time                   : 0.000 second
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