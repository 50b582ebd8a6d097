/**
 * The question of DISPLIB: the plan with the least cost at one valuation, with the order of its
 * events.
 */
package org.railsched.engine.dispatch;
