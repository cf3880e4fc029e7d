/** What a user asks for: the systems to solve, and how their report is to look. */
@NullMarked
package org.hoseplan.request;

import org.jspecify.annotations.NullMarked;
