/**
 * Searches many valuations at once. The open ones are cut into cells, which are handed out in
 * rounds, to threads or to a cluster. A checkpoint keeps the state between two rounds.
 */
package org.railsched.engine.survey;
