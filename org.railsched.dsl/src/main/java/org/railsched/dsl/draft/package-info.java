/**
 * A model that is being written: its statements, names and track, read from tokens so that a
 * mistake spoils only its own statement. Editing and drawing both work on it.
 */
package org.railsched.dsl.draft;
