/** What every call goes through: admission, limits, problem documents and metrics. */
package rebus.server.http;
