/** Taxis for what the fleet cannot carry: their supply and their fare. */
package rebus.taxi;
