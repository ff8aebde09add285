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
    description: The revision that diff compares with. By default the base of the pull request.
    default: ${{ github.event.pull_request.base.sha }}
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
        REGCERT_ALLOW: ${{ inputs.allow }}
        REGCERT_JUNIT: ${{ inputs.junit }}
        REGCERT_SARIF: ${{ inputs.sarif }}
      run: |
        case "$REGCERT_COMMAND" in
          gate) words=(gate) subject=$REGCERT_MANIFEST ;;
          verify) words=(gate --verify) subject=$REGCERT_MANIFEST ;;
          diff) words=(diff) subject=$REGCERT_REF ;;
          *) echo '::error::The input command must be gate, verify or diff.'; exit 2 ;;
        esac
        # A fresh checkout equals HEAD, so that comparison would always pass.
        if [ "$REGCERT_COMMAND" = diff ] && [ -z "$subject" ]; then
          echo '::error::Outside a pull request, diff needs the input ref.'; exit 2
        fi
        npx --no -- regcert "${words[@]}" --github \
          ${REGCERT_SHARD:+"--shard=$REGCERT_SHARD"} ${REGCERT_ALLOW:+"--allow=$REGCERT_ALLOW"} \
          ${REGCERT_JUNIT:+"--junit=$REGCERT_JUNIT"} ${REGCERT_SARIF:+"--sarif=$REGCERT_SARIF"} \
          -- ${subject:+"$subject"}
