/* Making a program as small as it can be while it still passes a test. */
#pragma once

#include "tools/oracle/reduce/gate.h"

/* The source of the smallest program found, which may be the subject's own. The subject has one
 * run, and passes the test. */
Text reduce(Job *job, const Subject *subject, Test test);
