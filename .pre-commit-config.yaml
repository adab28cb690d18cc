# The tools come from the active environment, so that their versions are those of pyproject.toml.
repos:
  - repo: local
    hooks:
      - id: ruff-check
        name: ruff check
        entry: ruff check --fix
        language: system
        types: [python]
      - id: ruff-format
        name: ruff format
        entry: ruff format
        language: system
        types: [python]
      - id: mypy
        name: mypy
        entry: mypy
        language: system
        files: ^src/
        pass_filenames: false
      - id: saved-workbooks
        name: workbooks saved with a release never change
        entry: git diff --cached --exit-code --name-only --diff-filter=MDR -- tests/published/format-*
        language: system
        always_run: true
        pass_filenames: false
