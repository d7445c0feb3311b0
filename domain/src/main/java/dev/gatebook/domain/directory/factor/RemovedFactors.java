package dev.gatebook.domain.directory.factor;

import java.util.List;

/** The factors that a command took away. */
public record RemovedFactors(List<Factor> factors) {}
