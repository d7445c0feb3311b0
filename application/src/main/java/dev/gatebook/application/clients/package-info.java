/** Applications and API keys, and how they prove who they are. */
@ContextApi({
    ApiKeyIssuer.class,
    ApiKeyRecord.class,
    ApiKeys.class,
    ApplicationPrecondition.class,
    Applications.class,
    Client.class,
    ClientAuthenticator.class,
    ClientCredentials.class,
    DpopProof.class,
    DpopVerifier.class,
    ReplayCache.class,
    SamlProvider.class
})
@NullMarked
package dev.gatebook.application.clients;

import dev.gatebook.application.clients.apikey.ApiKeyIssuer;
import dev.gatebook.application.clients.apikey.ApiKeyRecord;
import dev.gatebook.application.clients.apikey.ApiKeys;
import dev.gatebook.application.clients.client.ApplicationPrecondition;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.clients.client.ClientAuthenticator;
import dev.gatebook.application.clients.client.ClientCredentials;
import dev.gatebook.application.clients.proof.DpopProof;
import dev.gatebook.application.clients.proof.DpopVerifier;
import dev.gatebook.application.clients.proof.ReplayCache;
import dev.gatebook.application.clients.client.SamlProvider;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
