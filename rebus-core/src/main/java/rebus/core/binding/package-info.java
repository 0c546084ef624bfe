/** Binds the configured plugins to one day, and guards every call into them. */
package rebus.core.binding;
