package dev.gatebook.application.token;

import dev.gatebook.application.user.Account;
import dev.gatebook.domain.access.Scope;
import java.util.Collection;

/** The user behind a grant, and the scopes that they hold now. */
record Grantor(Account account, Collection<Scope> held) {}
