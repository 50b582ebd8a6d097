/** What can be seen before any search: trains that share nothing, like trains and like tracks. */
package org.railsched.engine.presolve;
