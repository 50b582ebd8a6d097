(************************************************************
 * Result by: IMITATOR 3.4-alpha2 "Cheese Durian" (build ?????/?????)
 * Model    : 'impossible.imi'
 * Generated: Sun Dec 20, 2026 01:01:09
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

------------------------------------------------------------
Property                                : reachability synthesis
Algorithm                               : EF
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
Total computation time                  : 0.002 second
States/second in state space            : 3298.5 (7/0.002 second)
Computed states/second                  : 3298.5 (7/0.002 second)
Estimated memory                        : 3.462 MiB (i.e., 453794 words of size 8)
------------------------------------------------------------

------------------------------------------------------------
 Statistics: Algorithm counters
------------------------------------------------------------
main algorithm + parsing                : 0.028 second
main algorithm                          : 0.002 second
------------------------------------------------------------
 Statistics: Parsing counters
------------------------------------------------------------
model parsing and converting            : 0.015 second
------------------------------------------------------------
 Statistics: State computation counters
------------------------------------------------------------
number of constraints comparisons       : 0
number of state comparisons             : 0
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