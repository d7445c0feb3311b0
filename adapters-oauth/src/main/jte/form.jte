@import dev.gatebook.oauth.page.FormPage
@import java.util.Map
@param FormPage.Shown shown
!{FormPage page = shown.page();}
@template.layout(title = page.title(), brand = page.form().brand(), content = @`
  <p class="lead">${page.lead()}</p>
  @if(shown.problem() != null)
    <p id="problem" class="alert" role="alert">${shown.problem()}</p>
  @endif
  <form method="post" action="${page.form().action()}">
    @template.hidden(fields = page.form().hidden())
    @for(FormPage.Field field : page.fields())
      !{boolean faulty = field.name().equals(shown.faulty());}
      <label for="${field.name()}">${field.label()}</label>
      <input id="${field.name()}" name="${field.name()}" type="${field.type()}" autocomplete="${field.autocomplete()}"
             value="${field.value()}" required="${field.required()}"
             autofocus="${faulty || shown.faulty() == null && field.equals(page.fields().get(0))}"
             aria-describedby="${faulty ? "problem" : field.hint() == null ? null : field.name() + "-hint"}">
      @if(field.hint() != null)
        <p id="${field.name()}-hint" class="hint">${field.hint()}</p>
      @endif
    @endfor
    <button type="submit">${page.button()}</button>
  </form>
  @for(Map.Entry<String, String> link : page.links().entrySet())
    <p class="links"><a href="${link.getValue()}">${link.getKey()}</a></p>
  @endfor
`)
