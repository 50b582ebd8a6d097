/**
 * The one solver: a trail of facts about choices and times, the rules that draw consequences from
 * them, and learning from dead ends. It knows no trains.
 */
package org.railsched.engine.core;
