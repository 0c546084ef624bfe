/** A program that embeds the planner. The plugins on the module path are found without being named here. */
module host {
    requires rebus.core;
    requires rebus.io;
}
