package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.ledger.Owner;

/**
 * What the handling of a request reports back to the code that builds its reply.
 *
 * @param ledgerPosition the position of the request's last write
 * @param concernedPerson the person whom the request is about, who owns its stored reply
 * @param captchaMet set if the request has needed a captcha, or the next one will
 * @param userLanguage the language that the signed-in user has chosen
 * @param passedRules for whom a tenant's own rules have let this request's sign-in through
 */
public record HandlingReport(
        Reported<String> ledgerPosition,
        RequestEffects effects,
        Reported<Owner> concernedPerson,
        Reported<Boolean> captchaMet,
        Reported<String> userLanguage,
        Reported<Object> passedRules) {
    HandlingReport() {
        this(
                new Reported<>(),
                new RequestEffects(),
                new Reported<>(),
                new Reported<>(),
                new Reported<>(),
                new Reported<>());
    }
}
