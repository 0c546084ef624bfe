/** What a program needs to plan: plugins, settings, the planner and its search. */
package rebus.core;
