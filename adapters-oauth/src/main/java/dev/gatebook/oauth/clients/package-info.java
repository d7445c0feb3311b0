/** Applications and API keys, and how they prove who they are. */
@ContextApi({
    ClientAlgorithms.class,
    ClientCredentialsReader.class,
    DpopProofReader.class,
    FetchedKeySets.class,
    TakesClient.class
})
@NullMarked
package dev.gatebook.oauth.clients;

import dev.gatebook.oauth.clients.proof.ClientAlgorithms;
import dev.gatebook.oauth.clients.client.ClientCredentialsReader;
import dev.gatebook.oauth.clients.proof.DpopProofReader;
import dev.gatebook.oauth.clients.proof.FetchedKeySets;
import dev.gatebook.oauth.clients.client.TakesClient;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
