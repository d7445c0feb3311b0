@import dev.gatebook.domain.shared.value.Text
@import dev.gatebook.oauth.authentication.page.PasskeyCeremony
@import dev.gatebook.oauth.authentication.page.PageStyle
@param PageStyle style
@param PasskeyCeremony ceremony
@param Text label
!{boolean beside = ceremony.kind().equals("autofill");}
<button type="button" id="passkey" class="${beside ? "quiet" : null}" data-kind="${ceremony.kind()}" data-options="${ceremony.options()}" hidden>${style.say(label)}</button>
<p id="passkey-failed" class="alert" role="alert" hidden>${style.say("passkey.failed")}</p>
@if(!beside)
  <p id="passkey-absent" class="hint">${style.say("passkey.needs_script")}</p>
@endif
<script src="/assets/passkey.js" defer></script>
