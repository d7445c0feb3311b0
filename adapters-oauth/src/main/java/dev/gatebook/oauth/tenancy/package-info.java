/** Tenants, with their plans, settings, branding and keys, and the authority of a request's caller. */
@ContextApi({LoadedKey.class, NativeCrypto.class})
@NullMarked
package dev.gatebook.oauth.tenancy;

import dev.gatebook.oauth.tenancy.key.LoadedKey;
import dev.gatebook.oauth.tenancy.key.NativeCrypto;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
