package dev.gatebook.domain.permissions.evaluation;

import dev.gatebook.domain.permissions.model.Relation;

/** A relation on a resource. */
record Goal(int node, Relation relation) {}
