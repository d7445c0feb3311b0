@import dev.gatebook.domain.shared.value.Text
@import dev.gatebook.oauth.accounts.account.AccountPage
@param AccountPage page
@param String name
@param Text label
@param String type = "text"
@param String autocomplete
@param String value = ""
@param boolean required = false
!{String problem = page.problemOf(name);}
<label for="${name}">${page.form().style().say(label)}</label>
<input id="${name}" name="${name}" type="${type}" autocomplete="${autocomplete}" required="${required}"
       value="${type.equals("password") ? null : page.value(name, value)}" autofocus="${problem != null}"
       aria-describedby="${problem == null ? null : "problem"}">
@if(problem != null)
  <p id="problem" class="alert beside" role="alert">${problem}</p>
@endif
