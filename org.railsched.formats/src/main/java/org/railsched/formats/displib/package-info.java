/**
 * The DISPLIB format for train dispatching (Kloster, Luteberget, Mannino and Sartor, 2025): its
 * problems as operations, and plans as its solutions.
 */
package org.railsched.formats.displib;
