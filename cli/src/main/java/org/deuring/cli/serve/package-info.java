/** The commands as JSON-RPC 2.0 methods, on standard input and output. */
package org.deuring.cli.serve;
