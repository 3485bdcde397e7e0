/** Answers rows in parallel and in order, within their time limit, with progress. */
package org.deuring.cli.batch;
