/** The commands that sweep over prime ideals: census, traces and tables. */
package org.deuring.cli.census;
