/** What every call goes through: admission, limits and problem documents. */
package rebus.server.http;
