package dev.gatebook.bench.faults;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;

/** A confidential application, whose calls may go to any node. */
record Client(Reply registered) {
    static Client register(Http admin, Facts facts) {
        return new Client(facts.ask(() -> admin.post(
                        "/api/v1/applications",
                        "{'name':'Notes','type':'server','redirect_uris':['%s'],'grant_types':['authorization_code','refresh_token','client_credentials']}"
                                .formatted(TestApp.CALLBACK)))
                .expect(201));
    }

    TestApp at(Http node) {
        return TestApp.of(node, registered);
    }

    /** The form comes from one node and is sent to the next. */
    String code(Http http, Facts facts, String email) {
        Visitor browser = new Visitor();
        Reply form = facts.ask(() -> browser.open(at(http).authorizeUrl())).expect(200);
        return facts.ask(() -> browser.submit(form, "email", email, "password", TestTenant.PASSWORD))
                .redirected("code");
    }
}
