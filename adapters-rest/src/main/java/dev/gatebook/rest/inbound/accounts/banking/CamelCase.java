package dev.gatebook.rest.inbound.accounts.banking;

import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

/** This surface's names are in camel case. */
@JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
interface CamelCase {}
