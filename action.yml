# No input is ever put into a script. Each travels in a variable, so it stays text.
name: rasterbench gate
description: Fails a pull request whose drawing code is slower, or draws other pixels.

inputs:
  build:
    description: The shell command that builds the plug-in. It finds <rasterbench/plugin.h>.
    required: true
  file:
    description: The plug-in that the command makes.
    required: true
  base:
    description: The commit to compare with. A pull request's default needs a checkout of depth 2.
    default: HEAD^1
  by:
    description: counts or times.
    default: counts
  accept:
    description: A file of the changes that are meant.
    default: ''
  arguments:
    description: More arguments for `rasterbench gate`, one a line, such as --threshold=2.
    default: ''
  directory:
    description: Where the command runs. The other paths start there.
    default: .
  artifact:
    description: The name to keep the results under. Each use in a workflow needs its own.
    default: rasterbench-gate

outputs:
  results:
    description: The folder with the summaries, accept.txt and the pictures.
    value: ${{ steps.gate.outputs.results }}

runs:
  using: composite
  steps:
    - name: Install rasterbench's packages
      id: prepare
      shell: bash
      run: '"$GITHUB_ACTION_PATH/scripts/action" prepare'
    - name: Restore rasterbench
      id: cache
      uses: actions/cache/restore@v5
      with:
        path: ${{ steps.prepare.outputs.prefix }}
        key: ${{ steps.prepare.outputs.key }}
    - name: Build rasterbench
      if: steps.cache.outputs.cache-hit != 'true'
      shell: bash
      run: '"$GITHUB_ACTION_PATH/scripts/action" build'
    # Now and not at the end, since a job that fails saves no cache there.
    - name: Save rasterbench
      if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        path: ${{ steps.prepare.outputs.prefix }}
        key: ${{ steps.prepare.outputs.key }}
    - name: Gate
      id: gate
      shell: bash
      run: '"$GITHUB_ACTION_PATH/scripts/action" gate'
      env:
        GATE_BUILD: ${{ inputs.build }}
        GATE_FILE: ${{ inputs.file }}
        GATE_BASE: ${{ inputs.base }}
        GATE_BY: ${{ inputs.by }}
        GATE_ACCEPT: ${{ inputs.accept }}
        GATE_ARGUMENTS: ${{ inputs.arguments }}
        GATE_DIRECTORY: ${{ inputs.directory }}
    - name: Keep the pictures
      if: ${{ !cancelled() && steps.gate.outputs.results != '' }}
      uses: actions/upload-artifact@v6
      with:
        name: ${{ inputs.artifact }}
        path: ${{ steps.gate.outputs.results }}
        if-no-files-found: ignore
