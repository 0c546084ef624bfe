/** Days and tokens in SQLite or PostgreSQL. */
package rebus.server.storage;
