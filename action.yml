name: regcert
description: Checks claims about regexes and automata, or compares every changed regex, with the project's own regcert.
inputs:
  command:
    description: gate, verify (which is gate --verify) or diff.
    default: gate
  manifest:
    description: The manifest, for gate and verify. By default regcert.yaml.
  shard:
    description: The part of the manifest to run, such as 2/4.
  ref:
    description: The revision that diff compares with. By default what the pull request is merged into.
  matches:
    description: Whether diff also fails when the matched text or the captures change, true or false.
    default: 'false'
  languages:
    description: The further languages that diff reads, such as python,go.
  load:
    description: Modules that diff runs at both revisions, one on each line.
  allow:
    description: The verdicts of diff that pass, such as wider,added.
  junit:
    description: Where to write JUnit XML.
  sarif:
    description: Where to write SARIF.
  working-directory:
    description: The folder of the package that has regcert among its devDependencies.
    default: .
runs:
  using: composite
  steps:
    - shell: bash
      working-directory: ${{ inputs.working-directory }}
      # Inputs reach the script as variables, so that none of them can become shell code.
      env:
        REGCERT_COMMAND: ${{ inputs.command }}
        REGCERT_MANIFEST: ${{ inputs.manifest }}
        REGCERT_SHARD: ${{ inputs.shard }}
        REGCERT_REF: ${{ inputs.ref }}
        REGCERT_MATCHES: ${{ inputs.matches }}
        REGCERT_LANGUAGES: ${{ inputs.languages }}
        REGCERT_LOAD: ${{ inputs.load }}
        REGCERT_ALLOW: ${{ inputs.allow }}
        REGCERT_JUNIT: ${{ inputs.junit }}
        REGCERT_SARIF: ${{ inputs.sarif }}
      run: |
        refuse() { echo "::error::$1"; exit 2; }
        case "$REGCERT_COMMAND" in
          gate) words=(gate) ;;
          verify) words=(gate --verify) ;;
          diff) words=(diff) ;;
          *) refuse 'The input command must be gate, verify or diff.' ;;
        esac
        operands=(-- ${REGCERT_MANIFEST:+"$REGCERT_MANIFEST"})
        if [ "$REGCERT_COMMAND" = diff ]; then
          ref=$REGCERT_REF
          if [ -z "$ref" ]; then
            # A fresh checkout equals HEAD, so that comparison would always pass.
            case "$GITHUB_EVENT_NAME" in
              pull_request*) head=$(git rev-parse HEAD) ;;
              *) refuse 'Outside a pull request, diff needs the input ref.' ;;
            esac
            if [ "$head" != "${GITHUB_SHA:-$head}" ]; then
              # The workflow checked out the branch itself.
              ref="origin/$GITHUB_BASE_REF...HEAD"
            elif [ "$GITHUB_EVENT_NAME" = pull_request_target ]; then
              refuse 'This checkout is the base branch. Check out the pull request.'
            else
              # The event's base.sha can be older than what the merge commit was made from.
              ref='HEAD^1'
            fi
          fi
          case "$ref" in -*) refuse 'The input ref starts with a dash, so it is no revision.' ;; esac
          operands=("$ref" --)
          case "$REGCERT_MATCHES" in
            true) words+=(--matches) ;;
            false | '') ;;
            *) refuse 'The input matches must be true or false.' ;;
          esac
          if [ -n "$REGCERT_LANGUAGES" ]; then words+=("--languages=$REGCERT_LANGUAGES"); fi
          while read -r module; do
            if [ -n "$module" ]; then words+=("--load=$module"); fi
          done <<< "$REGCERT_LOAD"
        fi
        npx --no -- regcert "${words[@]}" --github \
          ${REGCERT_SHARD:+"--shard=$REGCERT_SHARD"} ${REGCERT_ALLOW:+"--allow=$REGCERT_ALLOW"} \
          ${REGCERT_JUNIT:+"--junit=$REGCERT_JUNIT"} ${REGCERT_SARIF:+"--sarif=$REGCERT_SARIF"} \
          "${operands[@]}"
