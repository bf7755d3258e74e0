embed_text = files('embed_text.py')
generate_glad = files('generate_glad.py')
generate_exports = files('generate_exports.py')
describe_settings = files('describe_settings.py')
